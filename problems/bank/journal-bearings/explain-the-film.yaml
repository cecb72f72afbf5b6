format: 1
id: journal-bearings/explain-the-film
title: From rest to a full film
difficulty: medium
tags: [lubrication regimes, oil film, starting]
statement: |
  A generator's rotor rests in a well-oiled plain bearing, under its own weight. It is then run up
  slowly to full speed. No oil is pumped in under pressure.

steps:
  run_up:
    ask: |
      Describe how the journal's position and the kind of lubrication change from rest to full speed.
      Explain what carries the load at the end, and what sets the thickness of the film.
    rubric:
      - Says that the journal starts in contact at the bottom, with boundary lubrication
      - text: Explains that the turning journal drags viscous oil into a converging gap, which raises the pressure that carries the load
        points: 2
      - Says that at speed the surfaces are fully apart, with the journal still off centre
      - Says that the film thickens with viscosity and speed, and thins with load
    answer: |
      At rest the journal lies on the bottom of the bush, with only a boundary layer of oil between
      the high spots. As it starts, it rubs and climbs a little way up the wall.

      Oil clings to the journal and is dragged into the narrowing gap beneath it, so its pressure
      rises. For a time the oil and the high spots share the load. With more speed the journal lifts
      clear, and the pressure of the oil carries all of it.

      The journal settles below and to one side of the centre, since without a wedge there would be no
      pressure. The film is thicker for a greater viscosity or speed and thinner for a greater load, so
      it grows with $ZN/p$.
