"""The wheels of `lanes` in LLVM vectors. All that depends on the CPU is here.

With AVX-512 the 16 lanes are one register. Elsewhere they are four of 128 bits, also with AVX2,
where moving lanes between the halves of a register would cost more than the halves save.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, overload

from aco_dvrp.problem.instance import MAX_NODES
from aco_dvrp.solvers.kernels.lanes import LANES, LIGHTEST, spin_long, spin_short

_FLOAT, _I1, _I8, _I16, _I32 = ir.FloatType(), *map(ir.IntType, (1, 8, 16, 32))
_FLOATS, _INTS, _SHORTS, _BYTES, _FLAGS = (
    ir.VectorType(element, LANES) for element in (_FLOAT, _I32, _I16, _I8, _I1)
)
_NODE_AND_TOTAL = types.Tuple((types.uint16, types.float32))
_OPTIONS: Any = {"forceinline": True, "_nrt": False}
_twin_of = partial(overload, jit_options=_OPTIONS, strict=False)
_intrinsic: Callable[..., Any] = intrinsic


@_twin_of(spin_short)
def _use_short(*_: Any) -> Any:
    return lambda weights, nodes, row, bits, blank, at: _short(weights, nodes, row, bits, blank, at)


@_twin_of(spin_long)
def _use_long(*_: Any) -> Any:
    return lambda weights, is_open, share, second: _long(weights, is_open, share, second)


TWINS = [_use_short, _use_long]  # numba calls them, so no kernel's code leads here


@_intrinsic
def _short(_: Any, weights: Any, nodes: Any, row: Any, is_open: Any, blank: Any, share: Any) -> Any:
    def generate(context: Any, b: Any, signature: Any, values: Any) -> Any:
        cpu = _Cpu(context, b)
        weights, nodes, bits = _arrays(context, b, signature, values)
        start = b.mul(values[2], values[2].type(LANES))
        weights = b.gep(weights.data, [start])
        nodes = b.gep(nodes.data, [start])
        widths = cpu.masked(cpu.look_up(bits, _load(b, nodes, _SHORTS)), weights)
        lane, is_hit, total = cpu.point(widths, *values[4:])
        is_hit = b.and_(is_hit, b.fcmp_ordered(">", total, _FLOAT(LIGHTEST)))
        node = _node_if(b, is_hit, b.load(b.gep(nodes, [lane])))
        return context.make_tuple(b, _NODE_AND_TOTAL, (node, total))

    return _NODE_AND_TOTAL(
        weights, nodes, types.uint64, is_open, types.float32, types.float32
    ), generate


@_intrinsic
def _long(_: Any, weights: Any, is_open: Any, share: Any, second_share: Any) -> Any:
    def generate(context: Any, b: Any, signature: Any, values: Any) -> Any:
        cpu = _Cpu(context, b)
        weights, bits = _arrays(context, b, signature, values)
        blocks = b.trunc(b.udiv(weights.nitems, weights.nitems.type(LANES)), _I32)
        totals = cgutils.alloca_once_value(b, _FLOATS(None))
        running = cgutils.alloca_once(b, _FLOATS, MAX_NODES // LANES + 1)
        with cgutils.for_range(b, blocks) as loop:
            widths = cpu.masked_block(bits.data, weights.data, loop.index)
            b.store(b.fadd(b.load(totals), widths), totals)
            b.store(b.load(totals), b.gep(running, [loop.index]))
        lane, is_hit, total = cpu.point(cpu.split(b.load(totals)), _FLOAT(0), values[2])

        def sum_up_to(block: Any) -> Any:
            return b.load(b.gep(b.bitcast(b.gep(running, [block]), _FLOAT.as_pointer()), [lane]))

        last = b.sub(blocks, _I32(1))
        pointer = b.fmul(sum_up_to(last), values[3])
        passed = cgutils.alloca_once_value(b, _I32(0))

        def pass_if_below(probe: Any, step: Any) -> None:
            is_passed = b.fcmp_ordered(
                "<=", sum_up_to(_call(b, "llvm.umin.i32", probe, last)), pointer
            )
            b.store(b.add(b.load(passed), b.mul(step, b.zext(is_passed, _I32))), passed)

        # The sums rise, so the blocks that the pointer has passed are counted by eights first.
        with cgutils.for_range(b, b.lshr(last, _I32(3))) as loop:
            pass_if_below(b.or_(b.shl(loop.index, _I32(3)), _I32(7)), _I32(8))
        start = b.load(passed)
        for offset in range(7):
            pass_if_below(b.add(start, _I32(offset)), _I32(1))
        is_hit = b.and_(is_hit, b.fcmp_unordered(">", sum_up_to(last), pointer))
        node = b.trunc(b.add(b.mul(b.load(passed), _I32(LANES)), lane), _I16)
        return context.make_tuple(b, _NODE_AND_TOTAL, (_node_if(b, is_hit, node), total))

    return _NODE_AND_TOTAL(weights, is_open, types.float32, types.float32), generate


class _Cpu:
    """Writes the code for the CPU that numba compiles for. Sixteen floats are a list of parts."""

    def __init__(self, context: Any, builder: Any) -> None:
        triple, _, features = context.codegen().magic_tuple()
        self.b = builder
        self.width = LANES if "+avx512f" in features else 4
        self.part = ir.VectorType(_FLOAT, self.width)
        self.is_arm = triple.startswith(("aarch64", "arm64"))
        self.has_tables = self.is_arm or "+ssse3" in features or "+avx" in features

    def split(self, vector: Any) -> list[Any]:
        starts = range(0, LANES, self.width)
        return [_window(self.b, vector, vector, start, self.width) for start in starts]

    def masked(self, flags: Any, weights: Any) -> list[Any]:
        """Load sixteen weights, with 0 where the flag is off."""
        b = self.b
        parts = self.split(_load(self.b, weights, _FLOATS))
        if self.width == LANES:
            return [b.select(flags, parts[0], _FLOATS(None))]
        # Each byte four times is a mask, which one instruction makes.
        marks = _opaque(b, b.bitcast(b.sext(flags, _BYTES), self.part))
        marks = b.bitcast(marks, _BYTES)
        picks = (_INTS([4 * k + byte // 4 for byte in range(16)]) for k in range(4))
        masks = (b.shuffle_vector(marks, marks, pick) for pick in picks)
        return list(map(partial(_keep, b), parts, masks))

    def masked_block(self, bits: Any, weights: Any, block: Any) -> Any:
        """Mask the weights of sixteen successive nodes, as one vector."""
        b = self.b
        all_weights = _load(self.b, weights, _FLOATS, block)
        if self.width == LANES:
            flags = b.bitcast(_load(b, bits, _I16, block), _FLAGS)
            return b.select(flags, all_weights, _FLOATS(None))
        eight = ir.VectorType(_I32, 8)
        masks = [eight([-(byte >> bit & 1) for bit in range(8)]) for byte in range(256)]
        table = cgutils.global_constant(b, "masks", ir.ArrayType(eight, 256)(masks))
        places = (b.add(b.add(block, block), _I32(half)) for half in (0, 1))
        halves = [_load(b, table, eight, b.zext(_load(b, bits, _I8, at), _I32)) for at in places]
        return _keep(b, all_weights, _window(b, halves[0], halves[1], 0, LANES))

    def point(self, widths: list[Any], blank: Any, share: Any) -> tuple[Any, Any, Any]:
        """Return the lane under the pointer, whether there is one, and the total of the widths."""
        b = self.b
        width = self.width
        ends = widths
        zeros = _opaque(b, self.part(None))
        for shift in (1, 2, 4, 8):
            if shift < width:
                pairs = zip([zeros, *ends], ends, strict=False)
                ends = [
                    b.fadd(end, _window(b, low, end, width - shift, width)) for low, end in pairs
                ]
            else:
                ends = ends[: shift // width] + list(map(b.fadd, ends[shift // width :], ends))
        total = b.extract_element(ends[-1], _I32(width - 1))
        pointer = _spread(b, b.fmul(share, b.fadd(total, blank)), width)
        flags = [
            b.and_(b.fcmp_ordered(">", end, pointer), b.fcmp_ordered(">", part, self.part(None)))
            for end, part in zip(ends, widths, strict=True)
        ]
        while len(flags) > 1:
            pairs = zip(flags[::2], flags[1::2], strict=True)
            flags = [_window(b, low, high, 0, 2 * low.type.count) for low, high in pairs]
        hits = b.bitcast(flags[0], _I16)
        lane = b.and_(b.cttz(b.zext(hits, _I32), cgutils.false_bit), _I32(LANES - 1))
        return lane, cgutils.is_not_null(b, hits), total

    def look_up(self, bits: Any, nodes: Any) -> Any:
        """Fetch each node's bit, in steps of 256 nodes.

        AVX-512 takes the first two steps as one.
        """
        b = self.b
        if not self.has_tables:
            return _pick_bits(b, nodes, lambda word: _load(b, bits.data, _I32, word))
        if self.width == LANES:  # LLVM makes the sixteen extractions one permute
            fetch = partial(b.extract_element, _load(b, bits.data, _INTS))
            done = _I32(2)
            first = _pick_bits(b, b.and_(nodes, _SHORTS([511] * LANES)), fetch)
        else:
            done = _I32(1)
            first = self._shuffle(bits, nodes, _I32(0))
        flags = cgutils.alloca_once_value(b, b.sext(first, _BYTES))
        steps = b.lshr(b.trunc(bits.nitems, _I32), _I32(3))
        with (
            b.if_then(b.icmp_unsigned(">", steps, done), likely=False),
            cgutils.for_range(b, steps, start=done) as loop,
        ):
            step = _spread(b, b.trunc(loop.index, _I16))
            is_here = b.icmp_unsigned("==", b.lshr(nodes, _SHORTS([8] * LANES)), step)
            found = b.sext(self._shuffle(bits, nodes, loop.index), _BYTES)
            b.store(b.select(is_here, found, b.load(flags)), flags)
        return b.icmp_signed("<", b.load(flags), _BYTES(None))

    def _shuffle(self, bits: Any, nodes: Any, step: Any) -> Any:
        """Look the nodes up in 256 bits, which are two tables of 16 bytes."""
        b = self.b
        low = self.b.trunc(nodes, _BYTES)
        places = b.and_(b.lshr(low, _BYTES([3] * LANES)), _BYTES([15] * LANES))
        first = b.add(step, step)
        halves = (
            self._table(_load(b, bits.data, _BYTES, k), places)
            for k in (first, b.add(first, _I32(1)))
        )
        found = b.select(b.icmp_signed(">=", low, _BYTES(None)), *halves)
        masks = self._table(
            _BYTES([1, 2, 4, 8, 16, 32, 64, -128] * 2), b.and_(low, _BYTES([15] * LANES))
        )
        return b.icmp_unsigned("==", b.and_(found, masks), masks)

    def _table(self, content: Any, places: Any) -> Any:
        name = "aarch64.neon.tbl1.v16i8" if self.is_arm else "x86.ssse3.pshuf.b.128"
        return _call(self.b, f"llvm.{name}", content, places)


def _pick_bits(b: Any, nodes: Any, fetch_word: Any) -> Any:
    nodes = b.zext(nodes, _INTS)
    words = _INTS(None)
    indices = b.lshr(nodes, _INTS([5] * LANES))
    for lane in map(_I32, range(LANES)):
        words = b.insert_element(words, fetch_word(b.extract_element(indices, lane)), lane)
    return b.trunc(b.lshr(words, b.and_(nodes, _INTS([31] * LANES))), _FLAGS)


def _keep(b: Any, floats: Any, mask: Any) -> Any:
    return b.bitcast(b.and_(b.bitcast(floats, mask.type), mask), floats.type)


def _node_if(b: Any, condition: Any, node: Any) -> Any:
    """Return `node` if a condition holds, or else UNDECIDED. A branch would be mispredicted, and
    found out late.
    """
    mask = b.bitcast(b.sub(b.zext(condition, _I32), _I32(1)), _FLOAT)
    return b.or_(node, b.trunc(b.bitcast(_opaque(b, mask), _I32), _I16))


def _opaque(b: Any, value: Any) -> Any:
    """Hide a value from the optimiser, where it would pick slower instructions."""
    shape = "" if value.type == _FLOAT else f"v{value.type.count}"
    return _call(b, f"llvm.arithmetic.fence.{shape}f32", value)


def _call(b: Any, name: str, *values: Any) -> Any:
    kind = ir.FunctionType(values[0].type, [value.type for value in values])
    return b.call(cgutils.get_or_insert_function(b.module, kind, name), values)


def _window(b: Any, low: Any, high: Any, start: int, count: int) -> Any:
    """Pick some lanes of two vectors that are laid end to end."""
    return b.shuffle_vector(
        low, high, ir.VectorType(_I32, count)(list(range(start, start + count)))
    )


def _arrays(context: Any, b: Any, signature: Any, values: Any) -> list[Any]:
    pairs = zip(signature.args, values, strict=True)
    return [
        context.make_array(kind)(context, b, value)
        for kind, value in pairs
        if isinstance(kind, types.Array)
    ]


def _load(b: Any, data: Any, kind: Any, index: Any = None) -> Any:
    start = b.bitcast(data, kind.as_pointer())
    return b.load(start if index is None else b.gep(start, [index]), align=2)


def _spread(b: Any, value: Any, count: int = LANES) -> Any:
    vector = b.insert_element(ir.VectorType(value.type, count)(None), value, _I32(0))
    return b.shuffle_vector(vector, vector, ir.VectorType(_I32, count)(None))
