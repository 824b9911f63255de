"""Viterbi decoding: the bit-true twin of `viterbi_core`, and a maximum-likelihood reference.

Soft bits are flat arrays with `code.outputs` values for each trellis step, tail included.
Positive means bit 0, and 0 is an erasure. Both decoders return the data bits without the tail.
A state holds the latest inputs, the newest in bit 0.
"""

from dataclasses import dataclass

import numba
import numpy as np
from numpy.typing import ArrayLike

from rxmodels.convolutional import ConvCode, Termination

MEMORY = 6  # The core runs every code on the 64-state trellis.
MAX_BITS = 2**16 - 1
WRAP_STEPS = 48  # Steps by which a tail-biting block is extended on each side.


@dataclass(frozen=True)
class Params:
    """The build parameters that change results: SoftWidth, Traceback and TailBitingSteps."""

    soft_width: int = 4
    traceback: int = 36
    tail_biting_steps: int = 128

    def __post_init__(self) -> None:
        if not 2 <= self.soft_width <= 8:
            raise ValueError(f"soft width {self.soft_width} is not within 2 to 8")
        if not 8 <= self.traceback <= 252 or self.traceback % 4:
            raise ValueError(f"traceback {self.traceback} is not a multiple of 4 from 8 to 252")

    @property
    def soft_max(self) -> int:
        return 2 ** (self.soft_width - 1) - 1

    @property
    def window(self) -> int:
        """Bits that one traceback releases."""
        return self.traceback + 8


DEFAULT = Params()


def quantize(llr: ArrayLike, scale: float, soft_width: int = DEFAULT.soft_width) -> np.ndarray:
    """Rounds `llr * scale` and saturates it to the symmetric range of `soft_width` bits."""
    limit = Params(soft_width).soft_max
    return np.clip(np.rint(np.asarray(llr) * scale), -limit, limit).astype(np.int8)


def core_steps(
    soft: ArrayLike, code: ConvCode, termination: Termination, params: Params = DEFAULT
) -> np.ndarray:
    """Checks that the core can take this block, and shapes it as (steps, outputs)."""
    if not 3 <= code.constraint_length <= MEMORY + 1 or code.outputs not in (2, 3):
        raise ValueError("the core takes constraint lengths 3 to 7, at rate 1/2 or 1/3")
    steps = _by_step(soft, code, termination)
    if not np.issubdtype(steps.dtype, np.integer):
        raise ValueError(f"soft bits must be integers, not {steps.dtype}: see quantize()")
    if steps.min() < -params.soft_max - 1 or steps.max() > params.soft_max:
        raise ValueError(f"soft bits do not fit {params.soft_width} bits: see quantize()")
    if len(steps) - code.tail(termination) > MAX_BITS:
        raise ValueError(f"a block holds at most {MAX_BITS} data bits")
    return steps.astype(np.int64)


def wrap(steps: np.ndarray, lead: int = WRAP_STEPS) -> np.ndarray:
    """Extends a tail-biting block circularly: `lead` steps before it and WRAP_STEPS after."""
    return steps[np.arange(-lead, len(steps) + WRAP_STEPS) % len(steps)]


def decode(
    soft: ArrayLike,
    code: ConvCode,
    termination: Termination = Termination.TERMINATED,
    params: Params = DEFAULT,
) -> np.ndarray:
    """Bit-true twin of `viterbi_core`.

    Metrics are unbounded here, so the core agrees only if its modular ones never overflow.
    """
    steps = np.maximum(core_steps(soft, code, termination, params), -params.soft_max)
    tail = code.tail(termination)
    bits = len(steps) - tail
    before = skipped = 0
    if termination == Termination.TAIL_BITING:
        replayed = bits <= params.tail_biting_steps
        lead = bits * -(-WRAP_STEPS // bits) if replayed else WRAP_STEPS
        steps = wrap(steps, lead)
        before, skipped = MEMORY, MEMORY + lead  # Erasures make every state equally likely.
    steps = np.pad(steps, ((before, MEMORY - tail), (0, 0)))  # Erasures lead on to state 0.
    decisions, _, best = _forward(_costs(steps), _labels(code, MEMORY), 0)
    first = skipped + MEMORY  # A decision is the input bit of MEMORY steps before.
    return _trace_windows(decisions[first:], best[first:], bits, params.traceback, params.window)


def decode_float(
    llr: ArrayLike, code: ConvCode, termination: Termination = Termination.TERMINATED
) -> np.ndarray:
    """The most likely code word, by traceback over the whole block; tail-biting is exact too."""
    steps = _by_step(llr, code, termination).astype(np.float64)
    if not np.isfinite(steps).all():
        raise ValueError("soft bits must be finite")
    costs, labels = _costs(steps), _labels(code, code.memory)
    if termination == Termination.TAIL_BITING:
        decisions, end = _best_circle(costs, labels)
    else:
        decisions, metrics, _ = _forward(costs, labels, 0)
        end = 0 if termination == Termination.TERMINATED else int(metrics.argmin())
    return _trace_block(decisions, end)[: len(steps) - code.tail(termination)]


def _by_step(soft: ArrayLike, code: ConvCode, termination: Termination) -> np.ndarray:
    values = np.asarray(soft)
    if values.size % code.outputs:
        raise ValueError(f"{values.size} soft bits are not whole steps of {code.outputs}")
    if values.size // code.outputs <= code.tail(Termination(termination)):
        raise ValueError("the block holds no data bits")
    return values.reshape(-1, code.outputs)


def _labels(code: ConvCode, memory: int) -> np.ndarray:
    """The coded bits, output j in bit j, for each content of the encoder's register."""
    register = np.arange(2 << memory)[:, None]
    coded = np.bitwise_count(register & np.array(code.polynomials)).astype(np.int64) & 1
    return coded @ (1 << np.arange(code.outputs))


def _costs(steps: np.ndarray) -> np.ndarray:
    """For each step and label, the summed magnitudes of the soft bits that contradict it."""
    outputs = steps.shape[1]
    ones = np.arange(1 << outputs) >> np.arange(outputs)[:, None] & 1
    return (np.maximum(steps, 0) @ ones + np.maximum(-steps, 0) @ (1 - ones)).astype(np.float64)


def _best_circle(costs: np.ndarray, labels: np.ndarray) -> tuple[np.ndarray, int]:
    """Decisions and end state of the best path that ends where it starts.

    A pass that may start anywhere bounds each state's circle from below, which spares most tries.
    """
    bounds = _forward(costs, labels, -1)[1]
    lowest, winner = np.inf, (np.empty(0), 0)
    for state in np.argsort(bounds):
        if bounds[state] >= lowest:
            break
        decisions, metrics, _ = _forward(costs, labels, state)
        if metrics[state] < lowest:
            lowest, winner = metrics[state], (decisions, int(state))
    return winner


@numba.njit(cache=True)
def _forward(
    costs: np.ndarray, labels: np.ndarray, start: int
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Runs the trellis from state `start`, or from all if it is negative.

    Returns the decisions, the final metrics, and the best state before each step. Ties go to
    decision 0, and to the state that the core's butterflies read first.
    """
    states = len(labels) // 2
    half = states // 2
    old, new = np.zeros(states), np.zeros(states)
    if start >= 0:
        old[:] = np.inf
        old[start] = 0
    decisions = np.empty((len(costs), states), np.uint8)
    best = np.zeros(len(costs), np.int64)
    for step, cost in enumerate(costs):
        lowest = np.inf
        for state in range(states):
            read = (state >> 1) + half * (state & 1)
            if old[read] < lowest:
                lowest, best[step] = old[read], read
            via0 = old[state >> 1] + cost[labels[state]]
            via1 = old[(state >> 1) + half] + cost[labels[state + states]]
            decisions[step, state] = via1 < via0
            new[state] = min(via0, via1)
        old, new = new, old
    return decisions, old, best


@numba.njit(cache=True)
def _trace_block(decisions: np.ndarray, state: int) -> np.ndarray:
    bits = np.empty(len(decisions), np.uint8)
    for step in range(len(decisions) - 1, -1, -1):
        bits[step] = state & 1
        state = (state >> 1) + decisions.shape[1] // 2 * decisions[step, state]
    return bits


@numba.njit(cache=True)
def _trace_windows(
    decisions: np.ndarray, best: np.ndarray, count: int, depth: int, window: int
) -> np.ndarray:
    """Each window is traced from the best state `depth` steps past it, or from the block's end."""
    bits = np.empty(count, np.uint8)
    for base in range(0, count, window):
        top = min(base + window + depth, len(decisions))
        state = best[top] if top < len(decisions) else 0
        for step in range(top - 1, base - 1, -1):
            bit = decisions[step, state]
            state = (state >> 1) + (1 << MEMORY - 1) * bit
            if step < min(base + window, count):
                bits[step] = bit
    return bits
