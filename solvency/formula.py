"""The text of a formula, read from the function that computes it, so that an explanation cannot drift from it.

Such a function is plain assignments and one `return`. Its locals, and its calls to other such functions,
are written out; `rule.shock` is written as `shock`.
"""

import ast
import inspect
from collections.abc import Callable, Mapping
from copy import deepcopy
from functools import cache
from typing import Any, NamedTuple

# The operations of `solvency.arrays` and of Python, by their names in an explanation. `dot` becomes @.
_OPERATIONS = {"maximum": "max", "minimum": "min"} | {
    name: name for name in ("sum", "sqrt", "where", "len", "abs", "exp", "log", "max", "min")
}


class Formula(NamedTuple):
    """An expression, and for each name in it that is a field of an argument, that argument."""

    text: str
    fields: Mapping[str, str]

    def inputs(self, arguments: Mapping[str, Any]) -> dict[str, Any]:
        """The value of each name in the text, from the function's arguments."""
        plain = {name: value for name, value in arguments.items() if name not in self.fields.values()}
        return plain | {name: getattr(arguments[holder], name) for name, holder in self.fields.items()}


@cache
def formula_of(function: Callable[..., Any]) -> Formula:
    """The function's formula, in the names of its arguments."""
    fields: dict[str, str] = {}

    class Flatten(ast.NodeTransformer):
        def visit_Attribute(self, node: ast.Attribute) -> ast.expr:
            fields[node.attr] = ast.unparse(node.value)
            return ast.Name(node.attr)

    return Formula(ast.unparse(Flatten().visit(_expression(function, {}))), fields)


def _expression(function: Callable[..., Any], arguments: dict[str, ast.expr]) -> ast.expr:
    definition = ast.parse(inspect.getsource(function)).body[0]
    assert isinstance(definition, ast.FunctionDef)
    expand = _Expand(function, arguments)
    for statement in definition.body:
        match statement:
            case ast.Assign([ast.Name(name)], value) | ast.AnnAssign(ast.Name(name), _, ast.expr() as value):
                arguments[name] = expand.visit(value)
            case ast.Return(ast.expr() as value):
                result: ast.expr = expand.visit(value)
                return result
            case ast.Expr(ast.Constant()):
                continue  # the docstring
            case _:
                break
    raise TypeError(f"{function.__name__} is no plain formula")


class _Expand(ast.NodeTransformer):
    def __init__(self, function: Callable[..., Any], known: dict[str, ast.expr]) -> None:
        self.functions, self.known = function.__globals__, known

    def visit_Name(self, node: ast.Name) -> ast.expr:
        return deepcopy(self.known.get(node.id, node))

    def visit_Constant(self, node: ast.Constant) -> ast.expr:
        whole = isinstance(node.value, float) and node.value.is_integer()
        return ast.Constant(int(node.value)) if whole else node  # type: ignore[arg-type]

    def visit_Call(self, node: ast.Call) -> ast.expr:
        name, arguments = ast.unparse(node.func), [self.visit(argument) for argument in node.args]
        if name == "dot":
            return ast.BinOp(arguments[0], ast.MatMult(), arguments[1])
        if name in _OPERATIONS:
            return ast.Call(ast.Name(_OPERATIONS[name]), arguments, [])
        called = self.functions[name]
        return _expression(called, dict(zip(inspect.signature(called).parameters, arguments, strict=True)))
