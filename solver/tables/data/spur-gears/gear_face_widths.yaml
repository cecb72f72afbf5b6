title: Face widths of spur gears
standard: Common machine-design practice; no standard
notes: |
  The widths are in modules. They come to about 3 to 4 circular pitches for cut teeth, and 2 to 3
  for cast teeth. A wider face needs stiff shafts and good alignment to share its load evenly.
columns:
  teeth: {label: Teeth}
  k_min: {label: Least face width, symbol: 'b_{\min}/m'}
  k_max: {label: Greatest face width, symbol: 'b_{\max}/m'}
rows: |
  cast, 6.5, 9.5
  cut, 9.5, 12.5
