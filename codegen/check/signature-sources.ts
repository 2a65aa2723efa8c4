/** What a signature is made from besides its own text: the config, and the signatures of the messages that it prints. */
import type { AssembledBundles, AssembledMessage } from "../assemble/assembled.js";
import type { Config } from "../config/config.js";
import type { UserFormats } from "../config/formats-module.js";
import { type BundleName, typesByKey } from "../config/keys.js";
import type { SignatureOf } from "./operands.js";
import { type Adjustments, type Argument, signatureOf } from "./signature.js";

export interface SignatureSources {
  readonly adjustmentsFor: (bundle: BundleName, key: string) => Adjustments;
  readonly messageSignature: SignatureOf;
}

/** A template may print a message of any bundle, so that signature is worked out when it is asked for. */
export function signatureSources(
  { bundles, baseLocale }: AssembledBundles,
  config: Config,
  formats: UserFormats,
): SignatureSources {
  const [typesOf, extrasOf] = [typesByKey(config.types), typesByKey(config.extraArguments)];
  const adjustmentsFor: SignatureSources["adjustmentsFor"] = (bundle, key) => ({
    formats,
    types: typesOf(bundle, key),
    extraArguments: extrasOf(bundle, key),
    messageSignature,
  });
  const known = new Map<AssembledMessage, Argument>();
  const messageSignature: SignatureOf = ({ bundle: name, key }) => {
    const bundle = bundles.find((one) => one.name === name);
    const base = bundle?.catalogs.get(baseLocale)?.get(key);
    if (bundle && base && !known.has(base)) known.set(base, signatureOf(base, adjustmentsFor(bundle, key)));
    return base && known.get(base);
  };
  return { adjustmentsFor, messageSignature };
}
