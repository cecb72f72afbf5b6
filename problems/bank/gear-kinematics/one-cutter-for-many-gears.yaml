format: 1
id: gear-kinematics/one-cutter-for-many-gears
title: Tooling for a jobbing shop
difficulty: medium
tags: [manufacture, generating, form cutting]
statement: |
  A jobbing shop must cut accurate involute spur gears of one module and pressure angle, with anything
  from 20 to 120 teeth. It can afford only one cutter.

steps:
  choice:
    ask: Which should it buy?
    options:
      hob: A hob, fed across the blank and turned in step with it
      disc: A disc cutter shaped like a tooth space
      broach: A broach that cuts every space at once
      shaving: A shaving cutter, run in mesh with the work
    answer: hob
    feedback:
      disc: The shape of a space changes with the number of teeth, so one such cutter suits only a narrow range.
      broach: A broach is made for one gear only.
      shaving: Shaving takes a trace of metal from teeth that are already cut.
    explanation: |
      A hob generates the teeth. It acts as a straight-sided rack rolling with the blank, and the
      envelope of its cuts is the right involute for any number of teeth. A form cutter copies its own
      outline, which is exact for only one number.
