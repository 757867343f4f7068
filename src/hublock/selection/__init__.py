"""The duty, the checks of both methods, their result, ranking and replacement."""
