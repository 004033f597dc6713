/** The studio's page imports this too. */
export const SPEECH_STATUS = 'Speech';
