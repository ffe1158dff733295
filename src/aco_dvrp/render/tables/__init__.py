"""Tables, from their layout to Markdown, LaTeX and HTML."""
