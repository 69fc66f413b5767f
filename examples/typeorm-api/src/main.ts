import { start } from "./server";

const port = Number(process.env.PORT ?? 3000);
void start(port).then(() => console.log(`Listening on http://127.0.0.1:${port}/users`));
