"""Drive lists and users' catalogues in, workbooks out."""
