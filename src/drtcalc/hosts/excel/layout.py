"""Fill in a file of layouts/. Whatever goes in stays text."""

from drtcalc.messages import Text, cite, show, translate


def render(name: str, language: str, **values: object) -> str:
    import jinja2

    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("drtcalc.hosts.excel", "layouts"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        finalize=lambda value: (
            show(value, language) if isinstance(value, Text | int | float) else value
        ),
    )
    environment.filters["translated"] = lambda text: translate(text, language)
    environment.filters["cited"] = lambda clause: cite(clause, language)
    return environment.get_template(name).render(language=language, **values)
