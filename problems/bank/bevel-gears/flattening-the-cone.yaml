format: 1
id: bevel-gears/flattening-the-cone
title: A bevel gear with a flat pitch surface
difficulty: medium
tags: [gear types, back cone, virtual teeth]
statement: |
  A textile machine has a straight bevel gear whose pitch angle is 90°, so that its pitch cone has
  opened out into a flat disc. A toolmaker needs the shape of its teeth at the large end.

steps:
  likeness:
    ask: Which spur member has teeth of most nearly the same shape?
    options:
      rack: A rack with the same module
      same: A wheel with as many teeth
      half: A wheel with half as many teeth
      ring: An annulus with as many teeth
    answer: rack
    feedback:
      same: That is so for a pitch angle of zero, where the cone becomes a cylinder.
      half: A bevel gear never has fewer virtual teeth than real ones.
      ring: The flanks turn hollow only when the pitch angle passes 90°.
    explanation: |
      This is a crown gear. Its back cone has become a cylinder, which unrolls into a straight strip,
      and its virtual number of teeth $T/\cos 90°$ is infinite. So its flanks are all but straight,
      like those of a rack. That is why straight-edged tools can generate bevel teeth.
