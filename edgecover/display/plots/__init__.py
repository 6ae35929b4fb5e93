"""Charts as markup, styled by `plots.css`. Floats appear only here, as places in a picture."""
