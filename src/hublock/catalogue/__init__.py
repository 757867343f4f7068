"""Parts and series, with their errata and the audit. data/ holds one CSV file for each printed table."""
