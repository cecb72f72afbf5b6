format: 1
id: spur-gears/one-cutter-for-many-gears
title: Tooling for a run of gears
difficulty: medium
tags: [manufacture, tooth forms]
statement: |
  A workshop must cut external spur gears with 19, 37, 64 and 110 teeth, all of module 3 mm and 20°
  full depth. It wants accurate involutes on all of them, and will buy just one cutter.

steps:
  process:
    ask: Which process allows that?
    options:
      hob: Hobbing
      mill: Form milling
      broach: Broaching
      shave: Shaving
    answer: hob
    feedback:
      mill: A formed cutter copies its own outline, and the shape of a tooth space changes with the number of teeth.
      broach: A broach copies its own outline, so it suits one gear only.
      shave: Shaving only skims teeth that have already been cut.
    explanation: |
      A hob acts as an endless rack. It and the blank turn together as though in mesh, and the
      involute is generated as the envelope of many straight cuts. Since every gear of one module
      and pressure angle meshes with the same rack, one hob cuts them all. A formed cutter is exact
      for only one number of teeth.
