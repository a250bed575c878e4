# The factor bm of the dynamic rating: EPK, Product Catalogue, 5th ed., Tables 17, 20 and 22 and eq. 4-7.
ball: 1.3
filling_slot_ball: 1.1
roller: 1.1  # cylindrical, tapered and machined needle
drawn_cup: 1.0
spherical_roller: 1.15  # radial and thrust
cylindrical_roller_thrust: 1.0
tapered_roller_thrust: 1.1
