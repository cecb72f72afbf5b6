"""Who does what, and when."""

import time
from collections import Counter, defaultdict
from contextlib import suppress
from itertools import count, cycle
from random import Random

import gevent
from locust.env import Environment

from benchmarks.hall.browsers import Browser, Failed, Sitter

SAVE_EVERY, POLL_EVERY, WATCH_EVERY = 15, (20, 30), 5
SATURATING = 16
"""Students apart from the hall's, who later ask as fast as they are answered."""
_ARRIVING = 0.95
"""The part of the time for signing in over which students come. The last need time to get in."""


def sleep_until(moment):
    gevent.sleep(max(0, moment - time.monotonic()))


def together(work, people):
    """One who meets an error stops. Any fault of the benchmark's own is raised."""

    def until_an_error(*arguments):
        with suppress(Failed):
            work(*arguments)

    running = [gevent.spawn(until_an_error, *one) for one in enumerate(people)]
    gevent.joinall(running, raise_error=True)


class Hall:
    def __init__(self, address, records, seconds):
        self.exam, self.seconds = records.exam, seconds
        environment = Environment(host=address)
        environment.events.request.add_listener(self._note)
        self.instructor = Browser(environment, records.instructor)
        everyone = [Sitter(environment, *one) for one in records.scripts.items()]
        self.saturating, self.students = everyone[:SATURATING], everyone[SATURATING:]
        self.milliseconds, self.errors = defaultdict(list), Counter()
        self.seated, self.submitted = [], 0
        """When each had the exam's page, in seconds from the start."""

    def _note(self, name, response_time, exception, **_):
        self.milliseconds[name].append(response_time)
        if exception:
            self.errors[f"{name}: {exception}"] += 1

    @property
    def acknowledged(self):
        everyone = (*self.students, *self.saturating)
        return {place: text for one in everyone for place, text in one.acknowledged.items()}

    def sit(self):
        self.began = time.monotonic()
        self.ends = self.began + self.seconds.sign_in + self.seconds.write + self.seconds.submit
        watching = gevent.spawn(together, self._watch, [self.instructor])
        together(self._sit, self.students)
        watching.get()

    def _watch(self, _, instructor):
        instructor.sign_in()
        instructor.open("Hall view", self.exam.get_absolute_url(), saying="In the hall")
        while time.monotonic() + WATCH_EVERY < self.ends:
            gevent.sleep(WATCH_EVERY)
            instructor.ask("Hall view", f"/exams/{self.exam.pk}/hall/")

    def _sit(self, number, student):
        luck, place = Random(number), number / len(self.students)
        sleep_until(self.began + place * self.seconds.sign_in * _ARRIVING)
        student.start_exam(self.exam)
        self.seated.append(time.monotonic() - self.began)
        submits = self.ends - luck.uniform(0, self.seconds.submit)
        unsaved, due = list(student.script), time.monotonic() + luck.uniform(0, SAVE_EVERY)
        # A page asks for the clock only when it has not saved lately, so it never does here.
        while due + SAVE_EVERY < submits:
            sleep_until(due)
            student.save([unsaved.pop(0)] if unsaved else student.script[-1:])
            due += SAVE_EVERY
        sleep_until(min(due, submits))
        student.save(unsaved or student.script[-1:])  # So that a whole script is graded.
        sleep_until(submits)
        student.submit()
        self.submitted += 1
        pause = luck.uniform(*POLL_EVERY)
        while time.monotonic() + pause < self.ends:  # The receipt watches for a reopening.
            gevent.sleep(pause)
            student.poll()

    def saturate(self, rounds, seconds):
        """The requests a second of the bare view and of autosave, in each round of bursts."""
        together(lambda _, student: student.start_exam(self.exam), self.saturating)
        if not all(hasattr(student, "data") for student in self.saturating):
            return []
        boxes, changes = [cycle(student.script) for student in self.saturating], count()

        def bare(_, student):
            student.send_json("Saturated bare view", "/bare/", {})

        def save(number, student):
            attempt, step, text = next(boxes[number])
            # Each text is new to the site, so that nothing is saved by remembering it.
            digits = f"{next(changes):05}" if "." in text and text[-1].isdigit() else ""
            student.save([(attempt, step, text + digits)], "Saturated autosave")

        rates = []
        for turn in range(rounds + 1):
            order = (bare, save) if turn % 2 else (save, bare)
            rate = {request: self._burst(request, seconds) for request in order}
            rates.append((rate[bare], rate[save]))
        return rates[1:]  # The first warms both up.

    def _burst(self, request, seconds):
        started, answered = time.monotonic(), count()

        def repeat(number, student):
            while time.monotonic() < started + seconds:
                request(number, student)
                next(answered)

        together(repeat, self.saturating)
        return next(answered) / (time.monotonic() - started)
