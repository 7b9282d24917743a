-- The tables of a bookmarking site, for SQLite, PostgreSQL and MariaDB. See docs/live-site.md.

-- USER is a reserved word. MariaDB takes it in double quotes after this; to the others it is a comment.
/*!40101 SET sql_mode = CONCAT(@@sql_mode, ',ANSI_QUOTES') */;

CREATE TABLE "USER" (
  id INTEGER PRIMARY KEY,
  name VARCHAR(255) NOT NULL,
  adapted_page_rank DOUBLE PRECISION
);

CREATE TABLE TAG (
  id INTEGER PRIMARY KEY,
  tag VARCHAR(255) NOT NULL,
  adapted_page_rank DOUBLE PRECISION
);

CREATE TABLE DOCUMENT (
  id INTEGER PRIMARY KEY,
  url VARCHAR(2000) NOT NULL,
  digg_value INTEGER,
  facebook_value INTEGER,
  twitter_value INTEGER,
  page_fetch BOOLEAN NOT NULL DEFAULT TRUE, -- whether the page is to be fetched
  adapted_page_rank DOUBLE PRECISION,
  social_page_rank DOUBLE PRECISION
);

-- A bookmark, and its tags.
CREATE TABLE USERTAGDOC (
  id INTEGER PRIMARY KEY,
  doc_id INTEGER NOT NULL REFERENCES DOCUMENT (id),
  user_id INTEGER NOT NULL REFERENCES "USER" (id)
);

CREATE TABLE USERTAGDOC_TAG (
  USERTAGDOC_id INTEGER NOT NULL REFERENCES USERTAGDOC (id),
  tags_id INTEGER NOT NULL REFERENCES TAG (id)
);

-- What girank reads. The names of the columns tell it their roles.
CREATE VIEW assignments AS
  SELECT u.name AS user_name, t.tag, d.url
  FROM USERTAGDOC_TAG a
  JOIN USERTAGDOC b ON b.id = a.USERTAGDOC_id
  JOIN TAG t ON t.id = a.tags_id
  JOIN "USER" u ON u.id = b.user_id
  JOIN DOCUMENT d ON d.id = b.doc_id;

CREATE VIEW shares AS
  SELECT url, digg_value, facebook_value, twitter_value FROM DOCUMENT;

CREATE VIEW pages_to_fetch AS
  SELECT url FROM DOCUMENT WHERE page_fetch AND id IN (SELECT doc_id FROM USERTAGDOC);
