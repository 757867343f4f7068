"""Drawing, report, fitting sheet, and the pictures in them."""
