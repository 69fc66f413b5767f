import { placeOrder } from "./place-order";

const request = document.querySelector<HTMLTextAreaElement>("#request")!;
const output = document.querySelector("#response")!;
const total = document.querySelector("#total")!;

function show(): void {
  try {
    const response = placeOrder(request.value);
    total.textContent = `Total: ${response.total()}`;
    output.textContent = JSON.stringify(response, null, 2);
  } catch (error) {
    total.textContent = "";
    output.textContent = String(error);
  }
}

request.addEventListener("input", show);
show();
