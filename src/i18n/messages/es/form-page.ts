import type { Messages } from '../messages';
import { counted } from './counted';

export const formPage: Pick<Messages['form'], 'unreadable' | 'essentials' | 'tools' | 'summary' | 'review'> =
  {
    unreadable: {
      'too-large': (megabytes) =>
        `El formulario de este producto es demasiado grande para mostrarlo: supera los ${megabytes} MB.`,
      'too-deep': (levels) =>
        `El formulario de este producto está demasiado anidado para mostrarlo: supera los ${levels} niveles.`,
      'not-a-schema': 'El formulario de este producto tiene un formato que no se puede mostrar.',
      next: (seller) =>
        `Puedes escribir los valores en YAML aquí debajo; se comprobarán al enviarlos. Si no, contacta con ${seller}.`,
    },

    essentials: {
      unavailable:
        'No se han podido cargar los demás ajustes. Vuelve a intentarlo, o recarga la página e introduce de nuevo los secretos.',
      ready: 'La app está lista para instalarse tal cual.',
      answered: 'No falta ninguna otra respuesta.',
      needed: (count) => `${counted(count, 'ajuste necesita', 'ajustes necesitan')} respuesta.`,
      all: (count) => `Todos los ajustes (${count.text})`,
      nothingSet: 'Nada definido',
    },

    tools: {
      search: 'Buscar ajustes',
      onlyNeeded: 'Solo lo que falta por responder',
      expandAll: 'Desplegar todo',
      collapseAll: 'Plegar todo',
      sections: 'Secciones',
      found: (count) => `${counted(count, 'ajuste coincide', 'ajustes coinciden')}.`,
      foundMore: (count) =>
        `Se muestran los primeros ${count.text} resultados. Sigue escribiendo para acotarlos.`,
      unavailable: 'No se ha podido cargar la búsqueda. Comprueba tu conexión y recarga la página.',
      foundNone: 'Ningún ajuste coincide.',
    },

    summary: {
      title: (count) =>
        count.n === 1 ? 'Hay que corregir una respuesta' : `Hay que corregir ${count.text} respuestas`,
      more: (count) => `Y ${count.text} más.`,
      entry: (label, problem) => `${label}: ${problem}`,
    },

    review: {
      yours: 'Tus elecciones',
      sellers: (seller) => `De ${seller}`,
      defaults: (count) => `Valores predeterminados (${count.text})`,
      others: (count) => `Otros ajustes (${count.text})`,
      settings: (count) => `Ajustes (${count.text})`,
      general: 'General',
      section: (name, count) => `${name} (${count.text})`,
      moreSections: (count) => `Mostrar ${counted(count, 'sección más', 'secciones más')}`,
      whole: 'Mostrar todo',
      less: 'Mostrar menos',
      change: 'Cambiar',
      changeField: (label) => `Cambiar ${label}`,
      locked: 'Bloqueado',
      hidden: 'Oculto',
      nothing: 'No hay ajustes que enviar.',
    },
  };
