/** For a text that is to be kept. One that was cut from a longer text keeps all of that in memory. */
export const copyOfText = (text: string): string => JSON.parse(JSON.stringify(text)) as string;
