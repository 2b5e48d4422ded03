export {
  BaseTokenProcessor,
  type HookToken,
  type ProcessedToken,
  type ProcessorDictionary,
  type ProcessorToken,
  TokenProcessingEngine,
  type TokenProcessor,
  type UserTransform,
} from '../config/extensions.js';
export { createTailwindV4Plugin } from './format.js';
export type { PluginOptions, TransformHookOptions } from './options.js';
export { createTransformHooks } from './transform-hooks.js';
