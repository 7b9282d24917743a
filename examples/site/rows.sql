-- Four people's bookmarks of the pages in pages/. The one about night trains has gone.

/*!40101 SET sql_mode = CONCAT(@@sql_mode, ',ANSI_QUOTES') */;

INSERT INTO "USER" (id, name) VALUES (1, 'ana'), (2, 'ben'), (3, 'cleo'), (4, 'dev');

INSERT INTO TAG (id, tag) VALUES
  (1, 'baking'), (2, 'bread'), (3, 'cycling'), (4, 'repair'), (5, 'travel'), (6, 'unused');

INSERT INTO DOCUMENT (id, url, digg_value, facebook_value, twitter_value) VALUES
  (1, 'http://127.0.0.1:8765/sourdough.html', 12, 340, 51),
  (2, 'http://127.0.0.1:8765/rye.html', 0, 25, NULL),
  (3, 'http://127.0.0.1:8765/croissants.html', 3, 80, 9),
  (4, 'http://127.0.0.1:8765/alpine-passes.html', 40, 110, 72),
  (5, 'http://127.0.0.1:8765/wheel-truing.html', 7, 4, 2),
  (6, 'http://127.0.0.1:8765/night-trains.html', NULL, NULL, NULL);

INSERT INTO USERTAGDOC (id, user_id, doc_id) VALUES
  (1, 1, 1), (2, 1, 2), (3, 1, 4), (4, 2, 1), (5, 2, 3),
  (6, 3, 4), (7, 3, 5), (8, 4, 6), (9, 4, 4), (10, 4, 1);

INSERT INTO USERTAGDOC_TAG (USERTAGDOC_id, tags_id) VALUES
  (1, 1), (1, 2), (2, 2), (3, 3), (4, 1), (4, 2), (5, 1),
  (6, 3), (6, 5), (7, 3), (7, 4), (8, 5), (9, 5), (10, 2);
