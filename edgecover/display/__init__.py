"""What the app, the students' page and the exports all show: markup, colours, canvas and charts."""
