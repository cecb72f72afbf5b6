"""Problems as data: formulas, units, variants, reference answers and bands. No Django."""
