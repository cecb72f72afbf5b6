// The data book as a page of its own. Its address follows what it shows, so Back and bookmarks work.
import { Book } from "./book.js";

const book = new Book(document.getElementById("book"), {
  address: location.href,
  turned({ address, byLink, title }) {
    document.title = title;
    if (!byLink) return history.replaceState(null, "", address);
    history.pushState(null, "", address);
    scrollTo(0, 0);
  },
});

addEventListener("popstate", () => {
  if (new URL(book.address).search === location.search) return; // Only the fragment has changed.
  book.form.q.blur();
  book.turnTo(location.href);
});
