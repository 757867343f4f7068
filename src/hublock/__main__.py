"""`python -m hublock`, for machines where the `hublock` command is not on the path."""

from hublock.cli import main

if __name__ == "__main__":
    main()
