"""The largest input that is read. Each limit lies well above real use; docs/input-files.md lists them."""

MEGABYTE = 1024 * 1024

FILE_BYTES = 50 * MEGABYTE

ROWS = 200_000
LAST_ROW = 1_048_576  # empty rows included; where a worksheet ends
COLUMNS = 500
CELLS = 10_000_000
CELL_LENGTH = 32_767  # what a spreadsheet cell holds
LINE_LENGTH = 1_000_000
OPEN_QUOTES = 100
HEADER_ROW = 50  # how far down, in rows that are not empty, the header may stand
WORKBOOK_BYTES = 250 * MEGABYTE  # unpacked

DOCUMENT_LENGTH = 10_000_000  # characters of YAML or JSON
NESTING = 40
ALIASES = 10_000
NODES = 500_000  # keys and values, with every alias written out

DUTY_STEPS = 1_000
QUANTITY_LENGTH = 100
