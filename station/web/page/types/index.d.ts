// The API's replies, as far as the page reads them. station/web/openapi/ is the reference.
export * from './bench';
export * from './captures';
export * from './erp';
export * from './first-articles';
export * from './history';
export * from './labels';
export * from './lots';
export * from './maintenance';
export * from './receiving';
export * from './session';
export * from './setup';
export * from './specs';
export * from './suppliers';
