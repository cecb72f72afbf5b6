format: 1
id: spur-gears/explain-materials-for-a-pair
title: Materials for a mixer's pinion and wheel
difficulty: medium
tags: [materials, construction, strength]
statement: |
  A steadily loaded mixer has a spur pinion of 18 teeth and a wheel of 108 teeth, of module 8 mm.
  The drawing calls for a solid pinion of heat-treated forged steel, and a wheel of grey cast iron
  with six arms. A buyer asks why both cannot simply be of the same material.

steps:
  reply:
    ask: |
      Give two reasons why the pinion needs the better material, and say why cast iron suits the
      wheel. Then say how you would find which of the two is the weaker in bending.
    rubric:
      - Says that the pinion's teeth are thinner at the root, or have the lower form factor
      - Says that each tooth of the pinion is loaded more often, so it wears or tires sooner
      - Gives a sound merit of iron for the wheel, such as cheap casting, easy machining or good wear
      - Compares the product of allowable stress and form factor, and takes the lower as the weaker
    answer: |
      Both members feel the same tooth load. With only 18 teeth, the pinion's are narrower at the
      root, so that load stresses them more. Each of them also meshes six times as often as a tooth
      of the wheel, so fatigue and wear come sooner. The pinion is small, and good steel adds little
      to the cost.

      The wheel is 864 mm across. In iron its hub, arms and rim are cast cheaply in one piece, and
      its teeth cut easily and wear well. Its brittleness matters little under a steady load.

      With unlike materials the pinion need not be the weaker. I would work out $\sigma_o y$ for
      each member, and apply the Lewis equation to the one with the lower product.
