/** A program's own entries, written as the manual of validame 4.0.3 teaches. */
export function registerOwn({ validameConfig, validameUtils }) {
  validameConfig.rules.multipleOf = {
    fnc(value, divisor, config) {
      if (value % divisor === 0) return "";
      const template = config.rules.multipleOf.messages.error[config.language];
      return validameUtils.multiReplace(template, { "_%1": divisor });
    },
    messages: { error: { es: "Debe ser múltiplo de _%1.", en: "It must be a multiple of _%1." } },
  };
  // 4.0.3 has no `createRule`, so there the same rule is written by hand.
  validameConfig.rules.inLotsOf =
    validameUtils.createRule?.(
      (value, lot) => value % lot === 0,
      validameConfig.rules.multipleOf.messages.error,
    ) ?? validameConfig.rules.multipleOf;
  validameConfig.symbols.over18 = {
    regex(value, config) {
      const { messages } = config.symbols.over18;
      return parseInt(value) < 18 ? messages.young[config.language] : "";
    },
    messages: { young: { es: "Debe ser mayor de edad.", en: "It must be over 18." } },
  };
  validameConfig.symbols.hex = {
    regex: /[\da-f]/g,
    messages: { name: { es: "cifras hexadecimales", en: "hex digits" } },
  };
}
