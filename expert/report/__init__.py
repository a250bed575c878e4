"""Results as text, Markdown, HTML, SVG and spreadsheets. Nothing here decides anything."""
