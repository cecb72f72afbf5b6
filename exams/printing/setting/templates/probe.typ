#import "pages.typ": data, fonts
#text(font: fonts, data)
