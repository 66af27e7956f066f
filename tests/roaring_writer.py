"""Writes the portable form of a Roaring bitmap, as RoaringFormatSpec gives it."""
import itertools
import struct


def runs_of(values):
    groups = (list(group) for _, group in itertools.groupby(enumerate(values), lambda at: at[1] - at[0]))
    return [(group[0][1], len(group) - 1) for group in groups]


def container(values, may_run):
    plain = (struct.pack(f"<{len(values)}H", *values) if len(values) <= 4096
             else sum(1 << value for value in values).to_bytes(8192, "little"))
    runs = runs_of(values)
    packed = struct.pack(f"<{1 + 2 * len(runs)}H", len(runs), *itertools.chain(*runs))
    is_runs = may_run and len(packed) < len(plain)
    return is_runs, len(values), packed if is_runs else plain


def from_containers(containers):
    """By key: whether it is of runs, its cardinality, and its bytes."""
    count, flags = len(containers), sum(runs << i for i, (runs, _, _) in enumerate(containers.values()))
    head = (struct.pack("<HH", 12347, count - 1) + flags.to_bytes((count + 7) // 8, "little") if flags
            else struct.pack("<II", 12346, count))
    head += b"".join(struct.pack("<HH", key, size - 1) for key, (_, size, _) in containers.items())
    bodies = [body for _, _, body in containers.values()]
    if not flags or count >= 4:
        starts = itertools.accumulate(map(len, bodies), initial=len(head) + 4 * count)
        head += struct.pack(f"<{count}I", *itertools.islice(starts, count))
    return head + b"".join(bodies)


def roaring(values, may_run=True):
    return from_containers({key: container([value & 0xffff for value in group], may_run)
                            for key, group in itertools.groupby(values, lambda value: value >> 16)})


def full_containers(count):
    return from_containers({key: (True, 65536, struct.pack("<3H", 1, 0, 65535)) for key in range(count)})
