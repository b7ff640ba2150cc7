"""Any spreadsheet or table in text, as sheets of text cells."""
