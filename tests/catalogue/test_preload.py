from expert.catalogue.preload import bearing_set


def test_a_code_carries_its_preload_as_in_adrs_example():
    pair = bearing_set("dx 250")
    assert (pair.arrangement, pair.preload) == ("face_to_face", (200, 300))


def test_a_tandem_set_holds_one_way_only():
    assert bearing_set("TT")[1:4] == ("tandem", 3, 0)
    assert bearing_set("TT").preload is None


def test_an_unknown_code_finds_nothing():
    assert bearing_set("ZZ") is None
