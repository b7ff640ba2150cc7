"""What the screen that reads a file is made of: the sheet, its parts, and their corrections."""
