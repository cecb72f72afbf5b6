#import "pages.typ": data, shown
#shown(data)
