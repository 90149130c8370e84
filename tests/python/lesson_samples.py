"""A lesson that uses every setting, and helpers to read one scene."""

from multipacking.course import parse_lesson

EVERY_SETTING = """\
# Every setting

A summary
on two lines.

## A picture
edges: a-b-c-d, b-"New York"
positions: a 0 0, b 1 0, c 2 0,
  d 3 -.5, "New York" 1 1/2
balls: b 1, d 2
diamonds: a d
rings: "New York"
faded: b, c
highlight: a-b-c
cut: d-c
notes: a one more, b "1, 2"
weights: a 1/3

Text with $\\gb$, Γ and *emphasis*.

## An exercise
task: broadcast
prompt: Cover it,
  at any cost.
goal: valid
program: yes
hint: Start at b.
success: Done.
homework: yes

## Diamonds
task: multipacking
prompt: Place them.

## Count
task: count
prompt: Count.

## A ball
task: ball
prompt: Grow it.
answer: c 2

## A prediction
view: steps
algorithm: tree
step: 2
last-step: 3
task: vertices
prompt: Which?
answer: a d
answer: "New York" d
wrong: b c => Too close.

## A choice
g6: Dhc
task: choice
prompt: Which?
wrong: 1
right: 2 => Since a => b.

## A number
family: grid:2,3
view: fractional
task: number
prompt: How many?
answer: 0
wrong: 1.5 => No.

## A weight
example: c5
task: weight
prompt: How much?
answer: 1 / 3

## What if
of: broadcast
in: a:2
out: c
shade: 1

## A variant
view: k-limited
k: 1
"""


def lesson_with(*lines):
    """The first of these lines is line 3."""
    return "\n".join(["# Title", "## Scene", *lines])


def scene_with(*lines, folder=None):
    return parse_lesson(lesson_with(*lines), folder)["scenes"][-1]
