"""Lives through a morning in which nothing runs to plan: follow_the_floor.py [BOOTSTRAP_SERVERS]

With no argument it runs ./flowshop solve, and needs only Python. With one it asks the workers, as send_request.py does.
"""
import json
import subprocess
import sys
from pathlib import Path
from typing import Any

Message = dict[str, Any]
FLOWSHOP = Path(__file__).resolve().parents[2] / "flowshop"


def order(name: str, cutting: int, bending: int, due: int) -> Message:
    lasers = [{"step": 10, "machine": laser, "duration": cutting} for laser in ("Laser 1", "Laser 2")]
    return {"id": name, "due": due, "progress": [],
            "options": [*lasers, {"step": 20, "machine": "Brake", "duration": bending}]}


REQUEST: Message = {
    "requestId": "tuesday", "objective": "TOTAL_TARDINESS",
    "stages": [{"name": "cut", "machines": [{"name": "Laser 1"}, {"name": "Laser 2"}]},
               {"name": "bend", "machines": [{"name": "Brake"}]}],
    "jobs": [order("hood", 60, 30, 100), order("door", 40, 40, 150) | {"deadline": 170}, order("tray", 50, 20, 200)],
}

# What the floor's terminals have sent by each time.
SCANS: dict[int, list[tuple[str, Message]]] = {
    45: [("hood", {"state": "RUNNING", "step": 10, "machine": "Laser 2", "start": 5}),
         ("door", {"state": "RUNNING", "step": 10, "machine": "Laser 1", "start": 0, "remaining": 25})],
    # The hood's cutting was never scanned as done, and the door's has jammed.
    90: [("hood", {"state": "RUNNING", "step": 20, "machine": "Brake", "start": 70}),
         ("door", {"state": "INTERRUPTED", "step": 10, "machine": "Laser 1", "remaining": 10})],
    150: [("hood", {"state": "DONE", "step": 20, "machine": "Brake", "end": 105}),
          ("door", {"state": "DONE", "step": 10, "machine": "Laser 2", "end": 145})],
}


def carry_on(request: Message, plan: Message, now: int, scans: list[tuple[str, Message]]) -> None:
    """All that there is to a replan: the time, the last plan, and the new entries."""
    request["now"] = now
    for job in request["jobs"]:
        job["planned"] = [{key: operation[key] for key in ("step", "machine", "start", "end")}
                          for operation in plan["operations"] if operation["job"] == job["id"]]
        job["progress"] += [entry for name, entry in scans if name == job["id"]]


def ask(request: Message, servers: str | None) -> Any:
    if servers:
        import send_request
        return send_request.ask(request, servers)
    command = [str(FLOWSHOP), "solve", "-", "--format", "json"]
    return json.loads(subprocess.run(command, input=json.dumps(request), stdout=subprocess.PIPE, text=True).stdout)


def main(servers: str | None = None) -> None:
    plan = ask(REQUEST, servers)
    for now, scans in SCANS.items():
        carry_on(REQUEST, plan, now, scans)
        plan = ask(REQUEST, servers)
        print(f"At {now}: {plan['status']}, changes {plan['changes']}, slip {plan['slip']}")
        for breach in plan["breaches"]:
            print("  {job} passes its {kind} by {by}, of which {lowerBound} is unavoidable".format(**breach))
        for note in plan["errors"] + plan["warnings"]:
            print("  " + note["message"])
        for operation in plan["operations"]:
            print("  {job} on {machine} from {start} to {end}".format(**operation))


if __name__ == "__main__":
    main(*sys.argv[1:])
