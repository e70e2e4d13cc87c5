/** "hull/girder" reads "Hull: girder". */
export const titleOfTopic = (topic: string): string =>
  topic
    .replace(/^./, (first) => first.toUpperCase())
    .replaceAll("-", " ")
    .replaceAll("/", ": ");
