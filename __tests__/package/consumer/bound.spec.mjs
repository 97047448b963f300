// An application's test of its own form, under Vitest.
import { validameForm } from "validame-ts";
import { bindForm } from "validame-ts/dom";
import { expect, test, vi } from "vitest";

const { document, Event, File } = globalThis;

test("a bound form shows its errors, and hands on its values", async () => {
  document.body.innerHTML = `<div id="summary"></div><form>
    <label>DNI <input name="dni"></label>
    <input name="terms" type="checkbox">
    <select name="size"><option>S</option><option selected>M</option></select>
    <button name="action" value="save">Save</button></form>`;
  const find = (selector) => document.querySelector(selector);
  const onValid = vi.fn();
  const fields = {
    dni: { req: 2, allow: "dni", check: async () => "" },
    terms: { as: "boolean", req: 2 },
    size: { oneOf: ["S", "M"] },
  };
  const binding = bindForm(find("form"), fields, { onValid, summary: find("#summary") });

  find("button").click();
  await vi.waitFor(() =>
    expect(find("#summary").textContent).toContain("DNI: No puede estar vacío."),
  );
  expect(find("[name=terms]").getAttribute("aria-invalid")).toBe("true");

  find("[name=dni]").value = "12.345.678-z";
  find("[name=dni]").dispatchEvent(new Event("input", { bubbles: true }));
  find("[name=terms]").click();
  await vi.waitFor(() => expect(find('[data-error-for="dni"]').textContent).toBe(""));
  find("button").click();
  await vi.waitFor(() => expect(onValid).toHaveBeenCalledOnce());
  const [values, { formData }] = onValid.mock.calls[0];
  expect(values).toEqual({ dni: "12345678Z", terms: true, size: "M" });
  expect(formData.get("dni")).toBe("12.345.678-z");

  binding.destroy();
  expect(find("[data-error-for]")).toBeNull();
});

test("a form takes the files of the test's own DOM", () => {
  const claim = validameForm({ receipt: { file: { accept: ".pdf" } } });
  expect(claim({ receipt: new File(["…"], "march.pdf") })).toEqual({});
  expect(claim({ receipt: new File([], "") })).toEqual({ receipt: "No puede estar vacío." });
});
