INSERT INTO `talks` (`title`, `speaker`, `email`, `track`, `minutes`, `firstTalk`, `status`, `ownerToken`) VALUES
	('What the query planner knows', 'Noor', 'noor@example.com', 'Data', 45, 0, 'accepted', hex(randomblob(16))),
	('Forms that work without JavaScript', 'Tomás', 'tomas@example.com', 'Web', 25, 0, 'accepted', hex(randomblob(16))),
	('Reading a source map by hand', 'Mei', 'mei@example.com', 'Tooling', 15, 1, 'proposed', hex(randomblob(16))),
	('A year of SQLite in production', 'Kofi', 'kofi@example.com', 'Data', 30, 0, 'accepted', hex(randomblob(16))),
	('Deleting half of our CSS', 'Ingrid', 'ingrid@example.com', 'Web', 10, 1, 'proposed', hex(randomblob(16)));
