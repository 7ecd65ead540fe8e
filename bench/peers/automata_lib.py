"""Prints the size of a file's DFA, and the milliseconds that determinizing took."""

import sys
import time
from pathlib import Path

from automata.base import config
from automata.fa.dfa import DFA
from automata.fa.nfa import NFA

config.should_validate_automata = False
config.allow_mutable_automata = True

moves: dict[str, dict[str, set[str]]] = {}
accepting: set[str] = set()
for line in Path(sys.argv[1]).read_text().splitlines():
    source, *rest = line.split()
    row = moves.setdefault(source, {})
    if rest:
        row.setdefault("" if rest[1] == "0" else rest[1], set()).add(rest[0])
        moves.setdefault(rest[0], {})
    else:
        accepting.add(source)
symbols = {symbol for row in moves.values() for symbol in row if symbol}
nfa = NFA(
    states=set(moves),
    input_symbols=symbols,
    transitions=moves,
    initial_state="0",
    final_states=accepting,
)
start = time.perf_counter()
dfa = DFA.from_nfa(nfa, minify=False)
print(len(dfa.states), (time.perf_counter() - start) * 1000)
