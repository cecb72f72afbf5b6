format: 1
id: gear-kinematics/sharing-the-load
title: Reading a contact ratio
difficulty: hard
tags: [contact ratio, load sharing]
statement: |
  A pair of spur gears has a contact ratio of 1.6 and runs at a steady speed. You watch the mesh over
  many turns.

steps:
  choice:
    ask: For what share of the time are two pairs of teeth in contact?
    options:
      sixty: 60 %
      forty: 40 %
      eighty: 80 %
      most: 75 %
      all: 100 %
    answer: sixty
    feedback:
      forty: Check that your share gives an average of 1.6 pairs in contact.
      eighty: The mesh never has fewer than one pair in contact, so the average is not twice the share.
      most: That is the share of one pair's own contact for which it has help. The question is about the mesh as a whole.
      all: That would need a contact ratio of at least 2.
    explanation: |
      The contact ratio is the average number of pairs in contact. A new pair enters once in each base
      pitch of travel, and the pair ahead stays for another 0.6 of a base pitch. So two pairs share
      the load for 60 % of the time. For the other 40 %, one pair carries it alone, near the pitch
      point.
