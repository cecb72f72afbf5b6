format: 1
id: spur-gears/oil-for-a-slow-winch
title: Choosing an oil for a slow winch
difficulty: medium
tags: [lubrication, wear]
statement: |
  A works uses one thin mineral oil in its fast, lightly loaded gearboxes. It is now to run an
  enclosed winch gear at 0.5 m/s under a very heavy tooth load, at about the same temperature.

steps:
  oil:
    ask: What does the winch need, and why?
    options:
      thick: A thicker oil, as slow flanks draw in less of a film
      thin: A thinner oil, as it must flow into a tighter contact
      same: The same oil, as the film depends only on temperature
      churn: A thinner oil, as churning losses are greatest at low speed
    answer: thick
    feedback:
      thin: Oil is dragged into the contact by the moving flanks. Ask what stops it from being squeezed out.
      same: Temperature sets the viscosity, but speed and load affect the film too.
      churn: Churning grows with speed, and hardly matters here.
    explanation: |
      The film between two teeth grows with the viscosity and with the speed at which the flanks
      drag oil in, and thins under load. Slow, heavily loaded gears therefore need a viscous oil.
      Fast gears build a film easily, and use a thin oil to limit churning and heat.
