"""The tasks that a page may ask for, and how each way of ending is told to it."""

import logging
import warnings
from collections.abc import Callable

from charts.common.errors import InputError, InputWarning
from charts.inputs.parsing.text import only_files
from charts.web import books, columns
from charts.web.form import Form
from charts.web.replies import Reply, Send
from solver.roots import ConvergenceError

TASKS: dict[str, Callable[[Form, Send], Reply]] = {
    "preview": books.preview,
    "new-entry": books.new_entry,
    "list-entries": books.list_entries,
    "open-book": books.open_book,
    "book-yaml": books.book_yaml,
    "book-pdf": books.book_pdf,
    "column": columns.results,
    "column-yaml": columns.column_yaml,
    "column-pdf": columns.column_pdf,
    "column-table": columns.column_table,
}
FAULT = "This is a fault in abaco: please report it with your input."


def perform(task: str, form: Form, send: Send) -> None:
    """Do a task, and send its replies. The last has `warnings`, and any `error`.

    Warnings are caught for the whole process, so a process does one task at a time.
    """
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", InputWarning)
        try:
            with only_files(form.files):
                reply = TASKS[task](form, send)
        except InputError as error:
            reply = _failure(form, str(error))
        except ConvergenceError as error:
            reply = _failure(form, f"The solver found no answer ({error}). {FAULT}")
        except Exception as error:
            logging.getLogger(__name__).exception("The task %s failed.", task)
            reply = _failure(form, f"The task ended in {type(error).__name__}. {FAULT}")
    given = dict.fromkeys(str(one.message) for one in caught if one.category is InputWarning)
    send(reply | {"warnings": [form.placed(text)._asdict() for text in given]})


def _failure(form: Form, message: str) -> Reply:
    return {"error": form.placed(message)._asdict()}
