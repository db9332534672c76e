"""CSV files and workbooks as people save them, read as samples of fish or as a matrix."""
