"""From the parts of a file to layouts: what each part is in the study."""
