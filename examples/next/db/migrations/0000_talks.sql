CREATE TABLE `talks` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`title` text NOT NULL,
	`speaker` text NOT NULL,
	`email` text NOT NULL,
	`track` text NOT NULL,
	`minutes` integer NOT NULL,
	`firstTalk` integer NOT NULL,
	`status` text DEFAULT 'proposed' NOT NULL,
	`ownerToken` text NOT NULL
);
