"""The web application inside a browser, under Pyodide. scripts/build_site.py puts it together.

A page, the shell, stands in for the browser's own navigation, and hands each request to a worker:

    templates/shell.html, shell.css   the page, and the style of what it adds
    scripts/gate.js        chooses the language, and speaks up if the browser cannot run the rest
    scripts/packs.js       fetches the packs of files, or takes them from the page itself
    scripts/lanes.js       the workers, each of which takes its requests in turn
    scripts/notices.js     progress and failures
    scripts/view.js        shows a page, with its links put after the #
    scripts/first_page.js  the form that stands in while Python loads
    scripts/errands.js     documents and lists, which go on while the reader does something else
    scripts/navigation.js  links, forms and history
    scripts/worker.js      starts Python in a worker, and calls answering.py
"""
